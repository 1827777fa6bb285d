<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="com.example.mismatch.LoadMismatch">
   <service>
      <provide interface="org.scatterbench.analysis.Analysis"/>
   </service>
   <implementation class="com.example.mismatch.LoadMismatch"/>
</scr:component>