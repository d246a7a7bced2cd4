@echo off
rem Starts an installed segcom. SEGCOM_OPTS holds further JVM options, and JAVA_HOME chooses the Java runtime.
setlocal DisableDelayedExpansion
for %%D in ("%~dp0..") do set "SEGCOM_HOME=%%~fD"
set "SEGCOM_JAVA=java"
if defined JAVA_HOME set "SEGCOM_JAVA=%JAVA_HOME:"=%\bin\java"

if defined JAVA_HOME (if not exist "%SEGCOM_JAVA%.exe" goto noJava) else (where /q java || goto noJava)

rem The output is UTF-8. The console gets its own code page back afterwards.
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "SEGCOM_CODE_PAGE=%%P"
chcp 65001 <nul >nul
"%SEGCOM_JAVA%" -XX:+UseSerialGC -Xmn16m -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr %SEGCOM_OPTS% ^
    -Dsun.misc.unsafe.memory.access=allow ^
    "-Dsegcom.home=%SEGCOM_HOME%" -cp "%SEGCOM_HOME%\lib\*" org.segcom.launcher.internal.Main %*
set "SEGCOM_STATUS=%ERRORLEVEL%"
chcp %SEGCOM_CODE_PAGE% <nul >nul
exit /b %SEGCOM_STATUS%

:noJava
if defined JAVA_HOME (set "SEGCOM_WHERE= in JAVA_HOME") else set "SEGCOM_WHERE="
>&2 echo segcom: no Java found%SEGCOM_WHERE%; install Java 17 or later, or set JAVA_HOME
exit /b 2
