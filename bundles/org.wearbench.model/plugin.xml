<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:wearbench:study:1" class="org.wearbench.model.study.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.setting_delegate">
    <factory uri="urn:wearbench:format" class="org.wearbench.model.internal.DerivedFeatures"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.wearbench.model.study" name="Wearbench Study" base-type="org.eclipse.core.runtime.xml" file-extensions="study"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="study" class="org.wearbench.model.resource.StudyResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.content_parser">
    <parser contentTypeIdentifier="org.wearbench.model.study" class="org.wearbench.model.resource.StudyResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:wearbench:study:1" class="org.wearbench.model.provider.StudyItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
          org.eclipse.emf.edit.provider.IStructuredItemContentProvider
          org.eclipse.emf.edit.provider.ITreeItemContentProvider
          org.eclipse.emf.edit.provider.IItemLabelProvider
          org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <!-- For the XML editors of Eclipse, where they are installed. -->
  <extension point="org.eclipse.wst.xml.core.catalogContributions">
    <catalogContribution><uri name="urn:wearbench:study:1" uri="model/study.xsd"/></catalogContribution>
  </extension>
</plugin>
