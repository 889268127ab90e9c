<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- The parts as views of a 3.x workbench. A pure e4 application passes over this file. -->
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="com.ergolink.rcp" name="Ergolink"/>
    <e4view id="com.ergolink.rcp.BrowserPart" class="com.ergolink.rcp.BrowserPart"
        name="Subjects and recordings" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.TimeCoursePart" class="com.ergolink.rcp.TimeCoursePart"
        name="Time course" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.StageTablePart" class="com.ergolink.rcp.StageTablePart"
        name="Stages" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.AnalysisPart" class="com.ergolink.rcp.AnalysisPart"
        name="Analyses" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.ExportPart" class="com.ergolink.rcp.ExportPart"
        name="Export" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.TestPart" class="com.ergolink.rcp.TestPart"
        name="Test" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.DevicesPart" class="com.ergolink.rcp.DevicesPart"
        name="Devices" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.ChartPart" class="com.ergolink.rcp.ChartPart"
        name="Live" category="com.ergolink.rcp"/>
    <e4view id="com.ergolink.rcp.StopPart" class="com.ergolink.rcp.StopPart"
        name="Stop" category="com.ergolink.rcp"/>
  </extension>
</plugin>
