using System.Text.Unicode;

namespace TagGen.Formats.Env;

/// <summary>The option <c>file</c>: a variable names the file that holds the value, as with a container's secrets.</summary>
internal static class ValueFiles
{
    private const int LongestFile = 16 * 1024 * 1024;

    /// <summary>Appends the content to the set's stored texts. A fault names no path, which may be a secret.</summary>
    public static VariableFault? Append(VariableSet variables, string path)
    {
        int start = variables.StoredLength;
        try
        {
            using FileStream file = File.OpenRead(path);
            for (int read; variables.StoredLength - start <= LongestFile && (read = file.Read(variables.Reserve(4096))) > 0;)
                variables.Advance(read);
        }
        catch (IOException absent) when (absent is FileNotFoundException or DirectoryNotFoundException)
        {
            return new VariableFault(TagErrorKind.Missing, "names a file that does not exist");
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return new VariableFault(TagErrorKind.Missing, "names a file that cannot be read");
        }

        ReadOnlySpan<byte> content = variables.TextOf(variables.StoredSince(start));
        if (content.Length > LongestFile)
            return new VariableFault(TagErrorKind.Limit, "names a file that is longer than the limit of 16 MiB");

        return Utf8.IsValid(content) ? null : new VariableFault(TagErrorKind.Type, "names a file that is not valid UTF-8");
    }
}
