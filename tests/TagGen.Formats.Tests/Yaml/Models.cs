namespace TagGen.Tests.Yaml;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Config
{
    public string Name { get; init; } = "app";
    public Server Server { get; init; } = new();
    public List<string> Hosts { get; init; } = ["localhost"];
    public List<Server> Mirrors { get; init; } = [];
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Server
{
    [Tag(Validate = "min=1,max=65535")] public int Port { get; init; } = 80;
    public bool Tls { get; init; }
}

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record One<T>(T V);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Flowing([Tag(",flow")] object? V);

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Joined([Tag(",string")] List<int> V);

public enum Level
{
    True,
    [Tag("1.0")] First = 5,
    Sixteen = 16,
}
