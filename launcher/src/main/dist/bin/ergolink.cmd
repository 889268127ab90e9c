@echo off
rem Starts Ergolink, on the Java that came with it, or else on one of version 17 or later.
setlocal

set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"
if not defined JAVA goto noJava

set "FLAGS=-XX:+UseSerialGC -Xms24m -Xmn12m -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable"
set "FLAGS=%FLAGS% -Dsun.misc.unsafe.memory.access=allow"
if not "%~1"=="export" set "FLAGS=%FLAGS% -XX:TieredStopAtLevel=1"

"%JAVA%" %FLAGS% %ERGOLINK_JAVA_OPTS% -jar "%~dp0..\lib\ergolink.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo ergolink: found no Java: install version 17 or later, set JAVA_HOME, or take the archive that holds one 1>&2
exit /b 1
