@echo off
rem Runs Sitelift from its package.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --version >nul 2>&1
if errorlevel 1 (
  echo sitelift: it needs Java 17 or newer. Run: winget install EclipseAdoptium.Temurin.21.JDK 1>&2
  exit /b 3
)
"%JAVA%" "@%LIB%\java.options" %SITELIFT_JAVA_OPTS% -cp "%LIB%\*;%LIB%\node" io.sitelift.Main %*
exit /b %ERRORLEVEL%
