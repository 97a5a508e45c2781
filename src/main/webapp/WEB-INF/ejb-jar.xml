<?xml version="1.0" encoding="UTF-8"?>
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <assembly-descriptor>
    <!-- Declared here because Refusal is plain Java. -->
    <application-exception>
      <exception-class>org.matchfit.text.Refusal</exception-class>
      <rollback>true</rollback>
      <inherited>true</inherited>
    </application-exception>
  </assembly-descriptor>
</ejb-jar>
