namespace TagGen.Tags;

/// <summary>The keys that TagGen gives a meaning, as they are spelt in a Go tag.</summary>
internal static class TagKeys
{
    /// <summary>The first argument of <c>[Tag]</c>, which has no key.</summary>
    public const string Shared = "";

    /// <summary>Holds the whole text of a Go tag where its pairs would not give it back. No Go tag can have this key.</summary>
    public const string AsWritten = "as written";

    public const string Json = "json";
    public const string Xml = "xml";
    public const string Yaml = "yaml";
    public const string Toml = "toml";
    public const string MsgPack = "msgpack";
    public const string Csv = "csv";
    public const string Map = "map";
    public const string Db = "db";
    public const string Gorm = "gorm";
    public const string Proto = "proto";
    public const string Gob = "gob";
    public const string Env = "env";
    public const string Validate = "validate";
    public const string Default = "default";
    public const string Required = "required";
    public const string Doc = "doc";

    /// <summary>The keys that name a member in a format.</summary>
    public static readonly string[] Formats = [Json, Xml, Yaml, Toml, MsgPack, Csv, Map, Db, Proto, Gob, Env];

    /// <summary>The key that <paramref name="key"/> stands for: Go libraries spell some in several ways.</summary>
    public static string Canonical(string key) => key switch
    {
        "structs" or "mapstructure" or "mapper" => Map,
        "envconfig" => Env,
        Gorm => Db,
        _ => key,
    };

    public static bool IsServedByShared(string key) => key is not (Proto or Gob or Env);
}
