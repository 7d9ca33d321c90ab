using System.Text;
using TagGen.Tests.Toml;
using TagGen.Tests.Yaml;

namespace TagGen.Fuzz;

/// <summary>Inputs in the spellings that people use and our writers do not. YAML and TOML are held to another parser.</summary>
internal static class SettingsSeeds
{
    private const int Count = 200;

    private static readonly string[] Variables =
    [
        "export A='it\\'s' # c\r\nNAME=\"${A:-x}${B:+${A}}\\n\"\nDEBUG\nB=`b\n`\nBOSS_NAME=${A:?why}'\\''",
        "BOSS={\"Name\":\"a\\u00e9\",\"boss\":{\"boss\":null}}\nBOSS_BOSS_NAME=b",
        "ARRAY=[1, 2]\nLIST='[\"a\",\"b\"]'\nBY_NUMBER={\"1\":{\"x\":1}}\nBY_NUMBER_2_Y=3",
        "FIGURES=[{\"kind\":\"circle\",\"r\":1}]",
    ];

    public static IEnumerable<Seed> For(string target)
    {
        var random = new Random();
        var yaml = new RandomYaml(random);
        IEnumerable<int> many = Enumerable.Range(0, Count);
        return target switch
        {
            "yaml" => many.Select(_ => new Seed("parsers", yaml.Next(), input => ParserComparison.Compare(input))),
            "toml" => many.Select(_ => new Seed("Tomlyn", RandomToml.Document(random), input => TomlynComparison.Compare(input))),
            "env" => many.Select(i => new Seed("dotenv", Encoding.UTF8.GetBytes(Variables[i % Variables.Length]), ReadVariables)),
            _ => [],
        };
    }

    private static void ReadVariables(byte[] input)
    {
        var codec = new EnvCodec { Lookup = null, RejectUnknown = input.Length % 2 == 0 };
        codec.TryDecode<Employee>(input, out _, out _);
        codec.TryDecode<Sequences>(input, out _, out _);
        codec.TryDecode<Dictionaries>(input, out _, out _);
        codec.TryDecode<Drawing>(input, out _, out _);
    }
}
