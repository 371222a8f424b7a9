@echo off
rem Starts Wearbench: the command line for a command, the p2 director for "p2", and otherwise the workbench.
rem JAVA_HOME chooses the Java, JAVA_OPTS adds options to it, and WEARBENCH_WORKSPACE moves the workspace.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "VERSION="
for /f "tokens=3" %%v in ('""%JAVA%" -version 2>&1 | findstr /c:" version ""') do for /f "delims=.-" %%m in ("%%~v") do set "VERSION=%%m"
if not defined VERSION (
  echo wearbench: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 2
)
if %VERSION% lss 17 (
  echo wearbench: This Java is too old. Install Java 17 or later, or set JAVA_HOME to one. 1>&2
  exit /b 2
)
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
if not defined WEARBENCH_WORKSPACE set "WEARBENCH_WORKSPACE=%USERPROFILE%\Wearbench"
if "%~1"=="" goto workbench
if /i "%~x1"==".study" goto workbench
set "APPLICATION=org.wearbench.cli.app"
set ARGUMENTS=%*
if not "%~1"=="p2" goto headless
set "APPLICATION=org.eclipse.equinox.p2.director"
set ARGUMENTS=%ARGUMENTS:~2%

:headless
"%JAVA%" -Djava.awt.headless=true -XX:+UseSerialGC -Xlog:disable %JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data @none -application %APPLICATION% %ARGUMENTS%
exit /b %ERRORLEVEL%

:workbench
set "STUDY="
if not "%~1"=="" set STUDY="%~f1"
"%JAVA%" "-Dwearbench.examples=%~dp0examples" %JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -application org.wearbench.ui.workbench -data "%WEARBENCH_WORKSPACE%" %STUDY%
exit /b %ERRORLEVEL%
