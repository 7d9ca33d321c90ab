namespace TagGen.Tests.Xml;

[Tagged(Name = "http://maven.apache.org/POM/4.0.0 project", Naming = Naming.CamelCase)]
public partial record Pom(
    Version ModelVersion,
    string ArtifactId,
    Uri Url,
    Dictionary<string, string> Properties,
    [Tag(Xml = "dependencies>dependency")] List<Artifact> Dependencies,
    [Tag(Xml = "build>plugins>plugin")] List<Artifact> Plugins,
    [Tag(Xml = ",attr")] string SchemaLocation);

[Tagged(Naming = Naming.CamelCase)]
public partial record Artifact(
    string GroupId,
    string ArtifactId,
    [Tag(Xml = "exclusions>exclusion")] List<Artifact> Exclusions,
    string Scope = "compile",
    object? Configuration = null);

[Tagged]
public partial record Project(
    [Tag(Xml = ",attr")] decimal ToolsVersion,
    [Tag(Xml = "PropertyGroup")] List<PropertyGroup> Groups,
    [Tag(Xml = "ItemGroup>Reference")] List<ProjectItem> References,
    [Tag(Xml = "ItemGroup>Compile")] List<ProjectItem> Sources,
    [Tag(Xml = ",comment")] string Comment);

[Tagged]
public partial record PropertyGroup
{
    [Tag(Xml = ",attr")] public string? Condition { get; init; }
    public Guid? ProjectGuid { get; init; }
    public bool? Optimize { get; init; }
    [Tag(",inline")] public Dictionary<string, string> Others { get; init; } = [];
}

[Tagged]
public partial record ProjectItem([Tag(Xml = ",attr")] string Include);

[Tagged(Name = "http://www.w3.org/2005/Atom feed", Naming = Naming.LowerCase)]
public partial record Feed(
    [Tag(Xml = ",attr")] string Lang,
    string Title,
    DateTimeOffset Updated,
    [Tag("entry")] List<FeedEntry> Entries);

[Tagged(Name = "entry", Naming = Naming.LowerCase)]
public partial record FeedEntry(
    string Title,
    [Tag(Xml = "author>name")] string Author,
    FeedContent Content,
    [Tag(Xml = "http://search.yahoo.com/mrss/ thumbnail")] Thumbnail Thumbnail);

[Tagged(Naming = Naming.LowerCase)]
public partial record FeedContent([Tag(Xml = ",attr")] string Type, [Tag(Xml = ",chardata")] string Text);

[Tagged(Naming = Naming.LowerCase)]
public partial record Thumbnail([Tag(Xml = ",attr")] int Width, [Tag(Xml = ",attr")] Uri Url);
