#!/bin/sh
# Builds the compiler's driver, the launcher and a class-data archive for each into the folder $1.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
unset CLASSPATH JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS JDK_JAVAC_OPTIONS _JAVA_OPTIONS
export LC_ALL=C.UTF-8
jvm="$JDK/bin/java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmx512m"

# An archive records its class path, so this runs from the work folder, as every step does.
mkdir -p "$1/work"
cd "$1/work"
$jvm -m jdk.compiler/com.sun.tools.javac.Main -encoding UTF-8 -XDstringConcat=inline -d own "$here"/whetstone/*.java
$jvm -m jdk.jartool/sun.tools.jar.Main --create --no-compress --no-manifest --file ../runner.jar -C own .
cp "$here/Everyday.java" ..

$jvm -Xshare:off -XX:DumpLoadedClassList=compile.list -cp ../runner.jar whetstone.Compile < ../Everyday.java > /dev/null
# Any byte on descriptor 4 opens the launcher's gate.
echo "3 1 2" | $jvm -Xshare:off -XX:DumpLoadedClassList=run.list -cp ../runner.jar:classes whetstone.Launch Everyday \
  4< ../Everyday.java > /dev/null
for name in compile run; do
  # Java works without one, only slower.
  $jvm -Xshare:dump -XX:SharedClassListFile=$name.list -XX:SharedArchiveFile=../$name.jsa -cp ../runner.jar > /dev/null ||
    echo "This JDK makes no class-data archive, so Java will start slowly."
done
rm -r own classes ./*.list
