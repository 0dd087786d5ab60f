Sitelift's package holds the following software of others, unchanged, in its lib folder.
Each is under its own licence, and its source is at the address given.

Node.js, in lib/node, which runs Playwright's driver
  MIT and others: see the LICENSE file beside it
  https://nodejs.org/
<#list dependencyMap as entry><#assign library = entry.getKey()>

${library.name!library.artifactId} (${library.groupId}:${library.artifactId}:${library.version})
  ${entry.getValue()?join("; ")}
<#list library.licenses as licence><#if licence.url??>
  ${licence.url}
</#if></#list>
<#if library.url??>
  ${library.url}
</#if>
</#list>
