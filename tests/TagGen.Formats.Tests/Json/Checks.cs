namespace TagGen.Tests.Json;

internal static class Checks
{
    public static JsonCodec Plain => JsonCodec.Default;

    /// <summary>Asserts that a value is written as this text, and that the text reads as this value.</summary>
    public static void Travels<T>(T value, string json)
        where T : ITagged<T>
    {
        Assert.Equal(json, value.ToJson());
        Assert.Empty(value.Diff(Plain.Decode<T>(json)));
    }

    public static TagErrors ErrorsOf<T>(string json, JsonCodec? codec = null)
        where T : ITagged<T>
    {
        Assert.False((codec ?? Plain).TryDecode(json, out T? _, out TagErrors errors));
        return errors;
    }

    public static TagError ErrorOf<T>(string json, JsonCodec? codec = null)
        where T : ITagged<T> => Assert.Single(ErrorsOf<T>(json, codec));

    public static TagError Refusal(Func<object?> action) => Assert.Single(Assert.Throws<TagException>(action).Errors);

    /// <summary>Reads one value, as the content of a box.</summary>
    public static T Read<T>(string json) => Plain.Decode<Box<T>>($$"""{"Content":{{json}}}""").Content;

    public static string Write<T>(T value) => new Box<T>(value).ToJson()["{\"Content\":".Length..^1];
}
