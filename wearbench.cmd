@echo off
rem Runs the product of this checkout, after building it if the sources have changed.
setlocal EnableExtensions DisableDelayedExpansion
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME:"=%\bin\"
"%BIN%javac.exe" --release 17 -version >nul 2>nul
if errorlevel 1 goto missing
call :locate
pushd "%CHECKOUT%"
"%BIN%java.exe" -XX:TieredStopAtLevel=1 releng\checkout\Build.java >&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" exit /b 2
set /p PRODUCT=<"%CHECKOUT%.build\current"
rem Without "call", which would expand the arguments again, this does not return.
"%CHECKOUT%.build\%PRODUCT%\wearbench.cmd" %*
exit /b

:missing
echo wearbench: Java was not found, or is too old. Building needs a JDK, 17 or later, such as Eclipse Temurin.>&2
exit /b 2

rem Outside a subroutine, cmd gives the current folder if the script was named in quotes and found on PATH.
:locate
set "CHECKOUT=%~dp0"
exit /b
