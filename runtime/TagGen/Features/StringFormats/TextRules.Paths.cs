namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>The path of something that exists and is not a directory.</summary>
    public static bool IsFile(ReadOnlySpan<char> text)
    {
        if (!CanProbe(text))
            return false;

        try
        {
            // File.Exists alone is also true for a link that leads nowhere.
            string path = text.ToString();
            return File.Exists(path)
                && File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) is null or { Exists: true };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>The path of a directory that exists.</summary>
    public static bool IsDir(ReadOnlySpan<char> text) => CanProbe(text) && Directory.Exists(text.ToString());

    /// <summary>A path that could name a file: it neither ends in a separator nor names a directory that exists.</summary>
    public static bool IsFilepath(ReadOnlySpan<char> text) =>
        IsPath(text) && !Path.EndsInDirectorySeparator(text) && !IsDir(text);

    /// <summary>A path that ends in a separator or names a directory that exists.</summary>
    public static bool IsDirpath(ReadOnlySpan<char> text) =>
        IsPath(text) && (Path.EndsInDirectorySeparator(text) || IsDir(text));

    private static bool IsPath(ReadOnlySpan<char> text) => !text.IsWhiteSpace() && !text.Contains('\0');

    // Windows answers for \\host\share, also behind the \??\ prefix, by connecting to that host with the user's credentials.
    private static bool CanProbe(ReadOnlySpan<char> path) =>
        IsPath(path) && !(OperatingSystem.IsWindows() && path is ['\\' or '/', '\\' or '/' or '?', ..]);
}
