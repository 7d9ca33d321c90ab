<?xml version="1.0" encoding="utf-8"?>
<!-- https://learn.microsoft.com/dotnet/fundamentals/package-validation/diagnostic-ids -->
<Suppressions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xsd="http://www.w3.org/2001/XMLSchema">
  <Suppression>
    <DiagnosticId>CP0006</DiagnosticId>
    <Target>M:TagGen.ITagConverter`2.FromWire(`1)</Target>
    <Left>lib/netstandard2.0/TagGen.dll</Left>
    <Right>lib/net10.0/TagGen.dll</Right>
  </Suppression>
  <Suppression>
    <DiagnosticId>CP0006</DiagnosticId>
    <Target>M:TagGen.ITagConverter`2.ToWire(`0)</Target>
    <Left>lib/netstandard2.0/TagGen.dll</Left>
    <Right>lib/net10.0/TagGen.dll</Right>
  </Suppression>
</Suppressions>