<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="classic" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="com.ergolink.itests.workbench.ClassicWorkbench"/>
    </application>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="views" name="Views" class="com.ergolink.itests.workbench.ClassicWorkbench$Views"/>
  </extension>
</plugin>
