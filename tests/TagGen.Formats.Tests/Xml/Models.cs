namespace TagGen.Tests.Xml;

[Tagged(Name = "person", Naming = Naming.LowerCase)]
public partial record Person(string Name = "", int Age = 0);

[Tagged(Naming = Naming.LowerCase)]
public partial record Note([Tag(Xml = ",chardata")] string Text, [Tag(Xml = "lang,attr")] string? Lang = null);

/// <summary>A string in each place that can hold any text.</summary>
[Tagged(Naming = Naming.LowerCase)]
public partial record Everywhere
{
    public string Element { get; init; } = "";
    public Note Plain { get; init; } = new("");
    public Script Script { get; init; } = new("");
    public Dictionary<string, string> Map { get; init; } = [];
    [Tag(Xml = "list>item")] public List<string> List { get; init; } = [];
    [Tag(Xml = ",attr")] public string Attribute { get; init; } = "";
}

[Tagged]
public partial record Script([Tag(Xml = ",cdata")] string Code);

[Tagged]
public partial record Page([Tag(Xml = ",innerxml")] string Body, [Tag(Xml = "id,attr")] int Id = 0);

[Tagged(Naming = Naming.LowerCase)]
public partial record Remark([Tag(Xml = ",comment")] string Comment, int Value = 0);

[Tagged(Naming = Naming.LowerCase)]
public partial record Paths
{
    [Tag(Xml = "name>first")] public string First { get; init; } = "";
    [Tag(Xml = "name>last")] public string Last { get; init; } = "";
    [Tag(Xml = "name>middle>initial")] public string? Initial { get; init; }
    [Tag(Xml = "groups>value")] public List<int>? Groups { get; init; }
}

/// <summary>Members for which absence would mean something other than null or empty.</summary>
[Tagged(Naming = Naming.LowerCase)]
public partial record Absences
{
    [Tag(Xml = ",attr")] public int? Size { get; init; }
    [Tag(Xml = ",attr")] public int? Retries { get; init; } = 3;
    public int? Limit { get; init; } = 10;
    public DateOnly? Day { get; init; }
    public Optional<string?> Nick { get; init; }
    public List<int> Ports { get; init; } = [80];
    public List<string?>? Names { get; init; }
    public required List<int> Ids { get; init; }
}

[Tagged(Name = "urn:shop order", Naming = Naming.LowerCase)]
public partial record Spaced
{
    [Tag(Xml = "urn:a id")] public int First { get; init; }
    [Tag(Xml = "urn:b id")] public int Second { get; init; }
    public int Any { get; init; }
    [Tag(Xml = "urn:a kind,attr")] public string? Kind { get; init; }
    [Tag(Xml = "urn:a rank,attr")] public int Rank { get; init; }
    [Tag(Xml = "xml:lang,attr")] public string? Lang { get; init; }
}

/// <summary>Namespaces as Go programs spell them, with declarations for members.</summary>
[Tagged(Name = "soap:Envelope")]
public partial record Envelope(
    [Tag(Xml = "xmlns:soap,attr")] string Soap,
    [Tag(Xml = "soap:Body>Price")] decimal Price);

[Tagged(Naming = Naming.LowerCase)]
public partial record Channel(string Link = "", [Tag("item")] List<Person>? Items = null);

[Tagged(Discriminator = "kind")]
[TaggedCase(typeof(Circle), "circle")]
[TaggedCase(typeof(Square), "square")]
public abstract partial record Figure;

[Tagged(Naming = Naming.LowerCase)]
public partial record Circle(double R) : Figure;

[Tagged(Naming = Naming.LowerCase)]
public partial record Square([Tag(Xml = ",attr")] int Side) : Figure;

[Tagged]
public partial record Setting([Tag(Xml = "key,attr")] string Key);

[Tagged(Naming = Naming.LowerCase)]
public partial record Mixture
{
    [Tag("unit price")] public decimal Price { get; init; }
    [Tag(",inline,prefix:to_")] public Note? Note { get; init; }
    public List<List<int>> Grid { get; init; } = [];
    [Tag(",omitempty")] public Dictionary<int, Setting> Settings { get; init; } = [];
    [Tag("all", Xml = "figures>figure,omitempty")] public List<Figure> Figures { get; init; } = [];
    [Tag(Xml = ",attr,string,omitempty")] public List<int> Codes { get; init; } = [];
    public object? Extra { get; init; }
    [Tag(",inline")] public Dictionary<string, string> Rest { get; init; } = [];
}

[Tagged(Naming = Naming.LowerCase)]
public partial record Account([Tag(Secret = true)] string Password = "");

[Tagged]
public partial record Ruled([Tag(Xml = "all>n", Validate = "dive,gt=0")] List<int> Numbers);

[Tagged]
public partial record ListedInTag([Tag(Xml = ",attr")] List<int> Values);
