<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:stator:model:1" class="dev.stator.model.StatorPackage" genModel="model/stator.genmodel"/>
  </extension>
</plugin>
