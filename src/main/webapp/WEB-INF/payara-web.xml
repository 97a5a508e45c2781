<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN" "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <context-root>/</context-root>
  <!-- Otherwise the older H2 inside Payara silently wins. -->
  <class-loader delegate="false"/>
  <!-- Only PrimeFaces has annotations for the server; reading the other jars slows start-up. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>primefaces*</scanning-include>
  <parameter-encoding default-charset="UTF-8"/>
</payara-web-app>
