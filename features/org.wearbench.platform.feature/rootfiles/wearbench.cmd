@echo off
rem Finds a Java, and starts wearbench.jar on it.
rem JAVA_HOME chooses the Java, unless the installation has its own. JAVA_OPTS adds options to it.
rem No path is expanded outside quotes or inside brackets, and an exclamation mark stays a letter.
setlocal EnableExtensions DisableDelayedExpansion
set WEARBENCH_ARGUMENTS=%*
call :locate
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%FOLDER%runtime\bin\java.exe" set "JAVA=%FOLDER%runtime\bin\java.exe"
"%JAVA%" -fullversion >nul 2>nul
if errorlevel 1 goto missing

set "SHARING=-Xshare:auto"
if exist "%FOLDER%classes.jsa" set "SHARING=-XX:SharedArchiveFile=%FOLDER%classes.jsa"
rem The optimising compiler waits 25 times as long as usual, which suits short commands.
set "TIERS=-XX:Tier4InvocationThreshold=125000 -XX:Tier4MinInvocationThreshold=15000 -XX:Tier4CompileThreshold=375000 -XX:Tier4BackEdgeThreshold=1000000"
rem An old Java must get as far as saying so, whichever of these options it lacks.
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions "%SHARING%" -XX:+UseSerialGC -XX:MaxGCPauseMillis=30 -Xlog:disable %TIERS% -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%FOLDER%wearbench.jar"
set "STATUS=%ERRORLEVEL%"
goto end

:missing
echo wearbench: Java was not found. Install Java 17 or later, such as Eclipse Temurin, or set JAVA_HOME to one.>&2
set "STATUS=2"

:end
if "%STATUS%"=="0" exit /b 0
rem After a double click, here or on a study, the console would close before the message is read.
if not defined WEARBENCH_ARGUMENTS pause
if /i "%~x1"==".study" pause
exit /b %STATUS%

rem Outside a subroutine, cmd gives the current folder if the script was named in quotes and found on PATH.
rem The short form of the path is for java.exe, which loses letters outside the ANSI code page.
:locate
set "FOLDER=%~dps0"
exit /b
