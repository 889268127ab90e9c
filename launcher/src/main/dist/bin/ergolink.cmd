@echo off
rem Starts Ergolink. It needs Java 17 or later, and writes nothing to the folder that it is installed in.
setlocal

set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if "%JAVA%"=="java" where /q java || (
  echo ergolink: found no Java: install version 17 or later, or set JAVA_HOME 1>&2
  exit /b 1
)

set "JAR=%~dp0..\lib\ergolink.jar"
set "FLAGS=-XX:+UseSerialGC -Xms24m -Xmn12m -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable"
if not "%~1"=="export" set "FLAGS=%FLAGS% -XX:TieredStopAtLevel=1"

"%JAVA%" %FLAGS% %ERGOLINK_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
