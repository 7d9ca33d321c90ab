namespace TagGen.Tests.Toml;

/// <summary>Its tables come before its scalars, which is the wrong order for TOML.</summary>
[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Policy
{
    public Listener Main { get; init; } = new();
    public List<Listener> Spares { get; init; } = [];
    public string Title { get; init; } = "default";
    public string? Owner { get; init; }
    public List<string> Deny { get; init; } = [];
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Listener
{
    public Dictionary<string, int>? Limits { get; init; }
    [Tag(Validate = "min=1")] public int Port { get; init; } = 80;
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Holder<T>(T V);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Inlined([Tag(",flow")] object? V);
