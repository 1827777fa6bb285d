<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.scatterbench.ui.smith.view" name="Smith Chart"
        icon="platform:/plugin/org.scatterbench.ui/icons/smith.svg"
        class="org.scatterbench.ui.smith.internal.SmithView"/>
  </extension>
</plugin>
