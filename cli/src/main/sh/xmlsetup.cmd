@echo off
rem Starts XmlSetup's command line. It needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\xmlsetup-cli.jar" %*
exit /b %ERRORLEVEL%
