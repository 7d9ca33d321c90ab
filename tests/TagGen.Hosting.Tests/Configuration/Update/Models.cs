namespace TagGen.Tests.Configuration;

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Shop
{
    [Tag(",alias:title", Env = ",alias:TITLE")] public string Name { get; set; } = "";

    [Tag(",omitempty", Env = ",omitempty")] public string? Note { get; set; }

#pragma warning disable TAG0031 // Update has to write this zero in spite of omitempty.
    [Tag(",omitempty", Env = ",omitempty")] public int Retries { get; set; } = 3;
#pragma warning restore TAG0031

    public Listener Server { get; set; } = new();

    public List<string> Tags { get; set; } = [];

    public Dictionary<string, int> Limits { get; set; } = [];

    public List<Listener> Mirrors { get; set; } = [];

    [Tag(",omitempty", Env = ",omitempty")] public Listener? Backup { get; set; }

    [Tag(",omitempty", Env = ",omitempty", Secret = true)] public string? Password { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Listener
{
    public string Host { get; set; } = "localhost";

    [Tag(Xml = ",attr")] public int Port { get; set; } = 80;
}

[Tagged]
public sealed partial record Oddities
{
    public Dictionary<string, int> Weights { get; set; } = new() { ["a"] = 1, ["b"] = 2 };

    public SortedSet<int> Ids { get; set; } = [];

    public DateTime Seen { get; set; }

    public string? Proxy { get; set; } = "default";

    public Figure? Figure { get; set; }

    [Tag("-")] public string? Hidden { get; set; }
}

/// <summary>Any document whose root is a map.</summary>
[Tagged]
public sealed partial record AnyDocument
{
    [Tag(",inline")] public Dictionary<string, object?> All { get; init; } = [];
}

[Tagged]
public sealed partial record AnyVariables
{
    [Tag(Env = ",inline")] public Dictionary<string, string> All { get; init; } = [];
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial record Pom(
    Dictionary<string, string> Properties, [Tag(Xml = "dependencies>dependency")] List<Artifact> Dependencies);

[Tagged(Naming = Naming.CamelCase)]
public sealed partial record Artifact(string GroupId, string ArtifactId, string Scope = "compile");

[Tagged]
public sealed partial record CsProject(
    [Tag(Xml = "PropertyGroup")] List<PropertyGroup> Groups, [Tag(Xml = "ItemGroup>Reference")] List<ProjectItem> References);

[Tagged]
public sealed partial record PropertyGroup([Tag(",inline")] Dictionary<string, string> All);

[Tagged]
public sealed partial record ProjectItem([Tag(Xml = ",attr")] string Include);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Feed([Tag("entry")] List<FeedEntry> Entries);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record FeedEntry(string Title, [Tag(Xml = "author>name")] string Author);
