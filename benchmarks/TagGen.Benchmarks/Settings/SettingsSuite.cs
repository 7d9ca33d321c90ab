namespace TagGen.Benchmarks;

/// <summary>
/// Reads the same settings in each format. Our own JSON is the entrant and the others are beside it, so that each of their
/// ratios says how many times as long that format takes.
/// </summary>
public sealed class SettingsSuite : ISuite
{
    public IEnumerable<Race> Races() =>
        [Decoding("12 sections", Sections.Example), Decoding("12 services", Deployment.Create(12))];

    private static Race Decoding<T>(string name, T value)
        where T : class, ITagged<T>
    {
        return new Race(
            "decode", name, Reading(JsonCodec.Default), new Entrant("YAML", Reading(YamlCodec.Default)),
            new Entrant("TOML", Reading(TomlCodec.Default)), new Entrant("env", Reading(EnvCodec.Default)));

        Action Reading(Codec codec)
        {
            byte[] input = codec.Encode(value);
            return value.DeepEquals(codec.Decode<T>(input))
                ? () => Suites.Sink = codec.Decode<T>(input)
                : throw new InvalidOperationException($"{codec.GetType().Name} reads {name} as another value.");
        }
    }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Sections(
    string Name, Section Server, Section Database, Section Cache, Section Queue, Section Search, Section Mail, Section Storage,
    Section Metrics, Section Tracing, Section Auth, Section Billing, Section Scheduler)
{
    public static Sections Example { get; } = new(
        "storefront", Of("server"), Of("database"), Of("cache"), Of("queue"), Of("search"), Of("mail"), Of("storage"),
        Of("metrics"), Of("tracing"), Of("auth"), Of("billing"), Of("scheduler"));

    private static Section Of(string name) =>
        new($"{name}.example.com", 8000 + name.Length, true, 30, 0.75, $"Settings of the {name}", ["primary", "eu-west"]);
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record Section(
    string Host, int Port, bool Enabled, int TimeoutSeconds, double SampleRate, string Description, List<string> Tags);
