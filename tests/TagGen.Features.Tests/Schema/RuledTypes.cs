namespace TagGen.Tests.Schema;

// Every rule here is one that a schema expresses exactly.
public enum Level
{
    Low,
    [Tag("mid")] Medium,
    High,
}

[Tagged(Naming = Naming.LowerCase)]
public partial record Strings
{
    [Tag(Validate = "required,min=2,max=3")] public string Name { get; init; } = "";
    [Tag(Validate = "omitempty,len=2,alpha")] public string? Code { get; init; }
    [Tag(Validate = "omitnil,gt=1,lt=5")] public string? Nick { get; init; }
    [Tag(Validate = "max=2,ne=a")] public string? Brief { get; init; }
    [Tag(Validate = "oneof=a ab 'a b'")] public string Mode { get; init; } = "a";
    [Tag(Validate = "eq=|number|startswith=a.")] public string Either { get; init; } = "";
    [Tag(Validate = "excludesall=.😀,endsnotwith=b,noneof=1 12")] public string Clean { get; init; } = "";
    [Tag(Validate = "omitzero,regexp=^(a|1)+$,contains=1")] public string Shape { get; init; } = "";
    [Tag("title,alias:label", Validate = "notblank")] public string? Title { get; init; }
    [Tag(Validate = "isdefault")] public string? Reserved { get; init; }
}

[Tagged(Transparent = true)]
public readonly partial record struct Percent([Tag(Validate = "lte=100")] int Value);

[Tagged(Naming = Naming.LowerCase)]
public partial record Numbers
{
    [Tag(Validate = "required")] public byte Count { get; init; }
    [Tag(Validate = "omitempty,min=2,max=0x64")] public int Size { get; init; }
    [Tag(Validate = "omitempty,gt=0")] public long? Limit { get; init; }
    [Tag(Validate = "gte=-1,lt=2.5")] public double? Ratio { get; init; }
    [Tag(Validate = "ne=1,latitude")] public decimal Lat { get; init; }
    [Tag(Validate = "port", Default = "80")] public int Port { get; init; }
    [Tag(Validate = "oneof=1 2 100")] public Optional<short> Step { get; init; }
    [Tag(Validate = "required")] public Optional<int?> Patch { get; init; }
    [Tag(Validate = "min=0")] public Percent Share { get; init; }
    [Tag(Validate = "eq=true")] public bool Agreed { get; init; }
    [Tag(Validate = "omitempty,noneof=Medium")] public Level? Level { get; init; }
    [Tag(Validate = "required")] public Level Rank { get; init; }
}

[Tagged(Naming = Naming.LowerCase)]
public partial record Leaf([Tag(Validate = "gt=0")] int N);

[Tagged(Naming = Naming.LowerCase)]
public partial record Containers
{
    [Tag(Validate = "min=1,max=2,unique,dive,required")] public List<string>? Tags { get; init; }
    [Tag(Validate = "omitempty,len=2,dive,omitnil,lt=2")] public int?[]? Pair { get; init; }
    [Tag(Validate = "omitzero,gt=1")] public List<bool>? Flags { get; init; }
    [Tag(Validate = "lt=2,dive,keys,alpha,endkeys,min=1")] public Dictionary<string, int>? Scores { get; init; }
    [Tag(Validate = "dive,required,dive,max=1")] public List<List<int>?>? Grid { get; init; }
    public Dictionary<Level, Leaf?>? Leaves { get; init; }
    [Tag(Validate = "-")] public Leaf? Unchecked { get; init; }
    public Containers? Next { get; init; }
}

[Tagged(Naming = Naming.LowerCase)]
public partial record Payment
{
    public Level Kind { get; init; }
    public string? Note { get; init; }
    public int Count { get; init; }
    [Tag(Validate = "required_if=Kind High Count 1")] public string? Card { get; init; }
    [Tag(Validate = "required_unless=Kind Low Note a")] public int? Bank { get; init; }
    [Tag(Validate = "required_with=Note Count")] public bool Sealed { get; init; }
    [Tag(Validate = "required_without_all=Note Bank")] public int Cash { get; init; }
    [Tag(Validate = "excluded_with_all=Note Count")] public string Gift { get; init; } = "";
    [Tag(Validate = "excluded_unless=Kind Medium")] public int Tip { get; init; }
}

[Tagged(Discriminator = "kind")]
[TaggedCase(typeof(Post), "post")]
[TaggedCase(typeof(Relay), "relay")]
public abstract partial record Route;

[Tagged(Naming = Naming.LowerCase)]
public partial record Post([Tag(",inline")] Leaf Weight, [Tag(",inline,prefix:to_")] Street? To) : Route;

[Tagged(Naming = Naming.LowerCase)]
public partial record Street(string Name, int Number = 1);

[Tagged(Naming = Naming.LowerCase)]
public partial record Relay : Route
{
    [Tag("Kind")] public required string Kind { get; init; }
    public required Route? Then { get; init; }
    [Tag(",inline", Validate = "dive,gte=0")] public Dictionary<string, int> Rest { get; init; } = [];
}
