// WebRTC is the one way out of a page that does not pass through the browser's proxy.
Reflect.deleteProperty(globalThis, 'RTCPeerConnection');
Reflect.deleteProperty(globalThis, 'webkitRTCPeerConnection');
