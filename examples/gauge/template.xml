<?xml version="1.0" encoding="UTF-8"?>
<!-- A simulated certificate. A laboratory puts its own administrative data here; polycal replaces the results. -->
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.2.1">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name><dcc:content>A text editor</dcc:content></dcc:name>
        <dcc:release>1</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>SIMULATED-2022-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2022-03-01</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2022-03-01</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name><dcc:content lang="en">Simulated pressure gauge, 0 to 10 bar</dcc:content></dcc:name>
        <dcc:manufacturer><dcc:name><dcc:content>The maker</dcc:content></dcc:name></dcc:manufacturer>
        <dcc:identifications>
          <dcc:identification>
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>G-17</dcc:value>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:contact>
        <dcc:name><dcc:content>The laboratory</dcc:content></dcc:name>
        <dcc:eMail>laboratory@example.org</dcc:eMail>
        <dcc:location><dcc:countryCode>DE</dcc:countryCode></dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person><dcc:name><dcc:content>The head of the laboratory</dcc:content></dcc:name></dcc:person>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name><dcc:content>The customer</dcc:content></dcc:name>
      <dcc:eMail>customer@example.org</dcc:eMail>
      <dcc:location><dcc:countryCode>DE</dcc:countryCode></dcc:location>
    </dcc:customer>
  </dcc:administrativeData>
  <dcc:measurementResults/>
</dcc:digitalCalibrationCertificate>
