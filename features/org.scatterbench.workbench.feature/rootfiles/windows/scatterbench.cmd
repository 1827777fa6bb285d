@echo off
rem Starts Scatterbench: a command, or the workbench. Writes nothing in the installation.
setlocal
set "home=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%home%\jre\bin\java.exe" set "java=%home%\jre\bin\java.exe"

set "key=%~dp0"
set "key=%key:\=_%"
set "cache=%LOCALAPPDATA%\scatterbench\cache\%key::=%"
set "archive=-Xshare:auto"
if exist "%cache%\commands.jsa" set "archive=-XX:SharedArchiveFile=%cache%\commands.jsa"

for %%j in ("%home%\plugins\org.scatterbench.launcher_*.jar") do set "launcher=%%~fj"
"%java%" "%archive%" -Xlog:disable %SCATTERBENCH_JAVA_OPTIONS% "-Dscatterbench.home=%home%" "-Dscatterbench.cache=%cache%" -cp "%launcher%;%home%\lib\equinox.jar" org.scatterbench.launcher.Launcher %*
exit /b %ERRORLEVEL%
