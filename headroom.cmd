@echo off
rem Runs Headroom from a source checkout, building it first if the jar is missing or older than its sources.
setlocal
set "HEADROOM_SCRIPT=%~f0"
set "HEADROOM_ROOT=%~dp0"
for /f "usebackq delims=" %%T in (`powershell -NoProfile -Command "$s = Get-Item -LiteralPath $env:HEADROOM_SCRIPT; if ($s.LinkType -eq 'SymbolicLink') { Split-Path ([IO.Path]::Combine($s.DirectoryName, @($s.Target)[0])) }"`) do set "HEADROOM_ROOT=%%T\"
set "HEADROOM_JAR=%HEADROOM_ROOT%target\headroom.jar"
set "HEADROOM_JAVA=java"
if defined JAVA_HOME set "HEADROOM_JAVA=%JAVA_HOME%\bin\java"

if not exist "%HEADROOM_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HEADROOM_ROOT; $built = (Get-Item -LiteralPath $env:HEADROOM_JAR).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse) + @(Get-ChildItem sample-studies -Recurse -Filter *.csv) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Headroom... 1>&2
pushd "%HEADROOM_ROOT%"
call mvn -B -q -Dmaven.test.skip=true package 1>&2
set "HEADROOM_BUILD=%errorlevel%"
popd
if not "%HEADROOM_BUILD%"=="0" exit /b 1

:run
"%HEADROOM_JAVA%" "@%HEADROOM_ROOT%config\jvm.options" %HEADROOM_JAVA_OPTIONS% -jar "%HEADROOM_JAR%" %*
exit /b %errorlevel%
