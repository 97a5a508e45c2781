<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <el-resolver>org.matchfit.web.support.PageValues</el-resolver>
    <action-listener>org.matchfit.web.support.RefusedActions</action-listener>
  </application>
  <factory>
    <exception-handler-factory>org.matchfit.web.support.Failures$Factory</exception-handler-factory>
  </factory>
</faces-config>
