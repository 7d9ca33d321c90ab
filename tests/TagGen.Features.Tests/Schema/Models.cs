namespace TagGen.Tests.Schema;

[Tagged(Naming = Naming.SnakeCase)]
public partial record Server(
    [Tag(Validate = "hostname", Doc = "Where to listen.")] string Host,
    [Tag(Validate = "port", Default = "8080")] int Port,
    Server? Fallback);

[Tagged]
public partial record Defaults(
    [Tag(Default = "a,b")] string Text,
    [Tag(Default = "yes")] bool Flag,
    [Tag(Default = "0x10")] int? Hex,
    [Tag(",string", Default = "7")] long Quoted,
    [Tag(Default = "1e-3")] double Small,
    [Tag(Default = "Medium")] Level Level,
    [Tag(",format:number", Default = "High")] Level Numbered,
    [Tag(Default = "Read|Write")] Rights Rights,
    [Tag(Default = "90s")] TimeSpan Wait,
    [Tag(",format:sec", Default = "1m")] TimeSpan Seconds,
    [Tag(",format:unix", Default = "2024-01-01")] DateTimeOffset Since,
    [Tag(",format:hex", Default = "yv4=")] byte[] Magic,
    [Tag(Default = "80, 443")] List<int> Ports,
    [Tag(",string", Default = "a, b")] List<string> Joined,
    [Tag(Default = "1:Low,2:mid")] Dictionary<int, Level> Levels,
    [Tag(Default = "hunter2", Secret = true)] string Password);

[Tagged]
public partial record Renamed([Tag(Yaml = "in-yaml")] int Value);

public enum Tone
{
    [Tag(",alias:hot", Doc = "Reddish.")] Warm,
    Cold,
}

[Flags]
public enum Rights
{
    Read = 1,
    Write = 2,
}

public enum Open
{
    [Tag(",fallback")] Unknown,
    Known,
}

[Tagged]
public partial record Spellings(
    Tone Tone, Rights Rights, Open Open, TimeSpan Wait, [Tag(",string")] long Id, Dictionary<int, string>? Names)
{
    public bool IsLate => Wait > TimeSpan.Zero;
}

[Tagged]
public partial record Unexpressed(
    [Tag(Converter = typeof(Cents), Validate = "required")] Money Price,
    [Tag(Validate = "regexp=(?i)^abc$")] string Word,
    [Tag(",string", Validate = "min=2,max=2")] int Even,
    [Tag(Validate = "alpha|luhn_checksum|len=1")] string Card,
    [Tag(Validate = "omitempty,min=1s")] TimeSpan Wait);

[Tagged]
public partial record Namesakes(Namesakes.One.Box First, Namesakes.Other.Box Second, Box<int> Third, Page<string[]> Fourth)
{
    public static partial class One
    {
        [Tagged]
        public partial record Box(int A);
    }

    public static partial class Other
    {
        [Tagged]
        public partial record Box(int B);
    }
}
