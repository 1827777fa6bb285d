@echo off
rem Starts Scatterbench: a command, or the workbench. Writes nothing in the installation.
setlocal DisableDelayedExpansion

rem Java is the installation's own, else that of JAVA_HOME if it is new enough, else that on the path.
set "java=%~dp0jre\bin\java.exe"
if exist "%java%" goto run
set "java=%~dp0..\runtime\bin\java.exe"
if exist "%~dp0Scatterbench.cfg" if exist "%java%" goto run
if not defined JAVA_HOME goto path
set "jdk=%JAVA_HOME:"=%"
set "java=%jdk%\bin\java.exe"
if not exist "%java%" goto path
if not exist "%jdk%\release" goto run
set "version=17"
for /f "usebackq tokens=1,2 delims==." %%a in ("%jdk%\release") do if "%%a"=="JAVA_VERSION" set version=%%b
set version=%version:"=%
if %version% geq 17 goto run
:path
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java goto needs_java

:run
set "archive=-Xshare:auto"
if exist "%LOCALAPPDATA%\scatterbench\cache\commands.jsa" set "archive=-XX:SharedArchiveFile=%LOCALAPPDATA%\scatterbench\cache\commands.jsa"
set "options=-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
set "classes=%~dp0lib\launcher.jar"
"%java%" %options% "%archive%" %SCATTERBENCH_JAVA_OPTIONS% -cp "%classes%" org.scatterbench.launcher.Launcher %*
if %ERRORLEVEL% neq 1 exit /b %ERRORLEVEL%

rem 1 means that a goal is missed, but Java also exits with 1 when it cannot start.
"%java%" %options% %SCATTERBENCH_JAVA_OPTIONS% --dry-run -cp "%classes%" org.scatterbench.launcher.Launcher >nul 2>nul
if %ERRORLEVEL% equ 0 exit /b 1
>&2 echo error: "%java%" did not start Scatterbench; its reason is above. The installation's path may hold no semicolon.
:needs_java
>&2 echo error: Scatterbench needs Java 17 or later. Get it from https://adoptium.net, or set JAVA_HOME.
exit /b 2
