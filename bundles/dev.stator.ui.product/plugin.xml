<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="Stator" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Stator"/>
      <property name="windowImages" value="icons/window.svg"/>
      <property name="aboutImage" value="icons/window.svg"/>
      <property name="aboutText" value="Stator&#10;&#10;An IDE for the function block and state programs that run inside variable-speed drives.&#10;&#10;MIT licence. Built on the Eclipse Platform."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.stator.ui.product.Startup"/>
  </extension>
</plugin>
