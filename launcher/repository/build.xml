<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven runs these steps. They take whatever bundles the build has made, so a new one needs no entry. -->
<project>
  <property name="checkout" location="../.."/>
  <property name="version" value="${project.version}"/>
  <property name="repository" location="target/repository"/>
  <property name="sdk" location="target/ergolink-sdk"/>

  <target name="repository">
    <delete dir="${repository}"/>
    <copy todir="${repository}/plugins">
      <fileset dir="../target/ergolink/bundles" includes="*.jar"/>
      <fileset dir="../target/ergolink/lib" includes="com.ergolink.api.jar org.osgi.service.cm.jar"/>
      <fileset file="${checkout}/com.ergolink.rcp/target/com.ergolink.rcp-${version}.jar"/>
    </copy>
    <java classname="com.ergolink.p2.P2" classpath="${tools}" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="repository"/>
      <arg file="${repository}/plugins"/>
      <arg file="../ergolink.bndrun"/>
      <arg file="${repository}/p2"/>
    </java>
  </target>

  <target name="sdk">
    <delete dir="${sdk}"/>
    <copy todir="${sdk}/p2">
      <fileset dir="${repository}/p2"/>
    </copy>
    <copy todir="${sdk}/osgi">
      <fileset dir="${repository}" excludes="p2/**"/>
    </copy>
    <copy todir="${sdk}">
      <fileset dir="${checkout}" includes="LICENSE NOTICE docs/** examples/**" excludes="**/target/**"/>
    </copy>
    <copy file="README.md" todir="${sdk}"/>
    <copy todir="${sdk}/sources">
      <fileset dir="${checkout}" includes="com.ergolink.*/src/main/** launcher/src/main/java/**"/>
    </copy>
    <unzip dest="${sdk}/javadoc/api">
      <fileset dir="${checkout}/com.ergolink.api/target" includes="*-${version}-javadoc.jar"/>
    </unzip>
    <unzip dest="${sdk}/javadoc/testkit">
      <fileset dir="${checkout}/com.ergolink.testkit/target" includes="*-${version}-javadoc.jar"/>
    </unzip>

    <property name="group" location="${sdk}/maven/com/ergolink"/>
    <copy todir="${group}">
      <fileset dir="${checkout}">
        <include name="com.ergolink.*/pom.xml"/>
        <include name="com.ergolink.*/target/*-${version}*.jar"/>
        <include name="launcher/pom.xml"/>
        <include name="launcher/target/*-${version}.jar"/>
        <include name="launcher/p2/target/*-${version}.jar"/>
      </fileset>
      <firstmatchmapper>
        <regexpmapper from="^([^/]+)/pom.xml$$" to="\1/${version}/\1-${version}.pom" handledirsep="true"/>
        <regexpmapper from="/(([^/]+)-${version}[^/]*)$$" to="\2/${version}/\1" handledirsep="true"/>
      </firstmatchmapper>
    </copy>
    <copy file="../p2/pom.xml" tofile="${group}/com.ergolink.p2/${version}/com.ergolink.p2-${version}.pom"/>
    <copy file="${checkout}/pom.xml" tofile="${group}/ergolink/${version}/ergolink-${version}.pom"/>
    <copy file="${checkout}/cnf/pom.xml" tofile="${group}/ergolink-versions/${version}/ergolink-versions-${version}.pom"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${group}"/>
    </checksum>

    <delete file="${sdk}-${version}.zip"/>
    <zip destfile="${sdk}-${version}.zip">
      <zipfileset dir="${sdk}" prefix="ergolink-sdk-${version}" excludes="examples/*/run"/>
      <zipfileset dir="${sdk}" prefix="ergolink-sdk-${version}" includes="examples/*/run" filemode="755"/>
    </zip>
  </target>
</project>
