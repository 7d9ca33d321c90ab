using TagGen;

namespace ConfigManager;

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class AppConfig
{
    [Tag(Validate = "required", Doc = "The application's name")]
    public required string AppName { get; init; }

    [Tag(Default = "0.1.0", Validate = "semver")]
    public string Version { get; init; } = "";

    public ServerConfig Server { get; init; } = new();

    public DatabaseConfig Database { get; init; } = new();

    public Dictionary<string, bool> Features { get; init; } = [];

    [Tag(Default = "100", Validate = "min=1")]
    public int MaxConnections { get; init; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class ServerConfig
{
    [Tag(Default = "localhost", Validate = "required")]
    public string Host { get; init; } = "";

    [Tag(Default = "8080", Validate = "min=1,max=65535")]
    public int Port { get; init; }

    public bool Tls { get; init; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class DatabaseConfig
{
    [Tag(Default = "postgres", Validate = "oneof=postgres mysql sqlite")]
    public string Driver { get; init; } = "";

    [Tag(Default = "localhost")]
    public string Host { get; init; } = "";

    [Tag(Default = "5432", Validate = "min=1,max=65535")]
    public int Port { get; init; }

    public string Name { get; init; } = "";

    [Tag(",omitempty", Env = ",omitempty", Secret = true)]
    public string? Password { get; init; }
}
