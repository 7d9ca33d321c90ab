using System.Net;

namespace TagGen.Tests.Env;

#pragma warning disable TAG0013 // Two names clash, to test what the reader does about it.

public enum Level
{
    Info,
    VeryLoud,
    [Tag("warn")] Warning,
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record AppConfig
{
    [Tag(Doc = "Shown in the title")] public string AppName { get; set; } = "app";
    public Server Server { get; set; } = new();
    public Tls? Tls { get; set; }
    [Tag(Default = "info")] public Level Level { get; set; }
    [Tag(Default = "30s")] public TimeSpan Timeout { get; set; }
    public List<int> Ports { get; set; } = [80];
    public Dictionary<string, string> Peers { get; set; } = [];
    public Dictionary<string, bool> Features { get; set; } = [];
    public List<Server> Mirrors { get; set; } = [];
    public Dictionary<string, Server> Regions { get; set; } = [];
}

[Tagged(Naming = Naming.CamelCase)]
public sealed partial record Server
{
    public string HostName { get; set; } = "localhost";
    [Tag(Default = "8080", Validate = "max=65535")] public int Port { get; set; }
    public IPAddress? Bind { get; set; }
}

[Tagged]
public sealed partial record Tls(string Certificate, [Tag(Secret = true, Default = "changeme")] string Password = "");

[Tagged]
public sealed partial class GoStyle
{
    [StructTag("""env:"SERVER_PORT" default:"8080" """)] public int Port { get; init; }
    [StructTag("""env:"DATABASE_URL" required:"true" """)] public string Url { get; init; } = "";
    [StructTag("""envconfig:"max_idle" """)] public int Idle { get; init; }
    [Tag(Env = "NEW_NAME,alias:OLD_NAME")] public string Renamed { get; init; } = "";
    [Tag("-")] public string Hidden { get; init; } = "kept";
    public Tls Tls { get; init; } = null!;
}

[Tagged]
public sealed partial record Overlapping(int ServerPort, Server Server, Place? Db = null, Server? DbRead = null);

[Tagged]
public sealed partial record Pair(string A = "", string B = "");

[Tagged]
public sealed partial record Maybe(int? Limit = 10, string? Label = "none", string? Note = null, Place? Place = null);

[Tagged]
public sealed partial record Clashing(int Id, [Tag(Env = "ID")] int Other);

[Tagged]
public sealed partial class WithRest
{
    public Server Server { get; init; } = new();
    [Tag(Env = ",inline")] public Dictionary<string, string> Rest { get; init; } = [];
}

[Tagged]
public sealed partial class Forking
{
    public Forking? A { get; init; }
    [Tag(Env = "A_A")] public Forking? Twice { get; init; }
    public int End { get; init; }
}

[Tagged]
public sealed partial record Collected(string Text, List<string?> List, Dictionary<string, string> Map);
