using System.Buffers;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>A MongoDB ObjectId: 24 hexadecimal digits in lower case.</summary>
    public static bool IsMongodb(ReadOnlySpan<char> text) => IsLowerHex(text, 24);

    /// <summary>A <c>mongodb://</c> or <c>mongodb+srv://</c> URI: credentials, hosts, a database and options.</summary>
    public static bool IsMongodbConnectionString(ReadOnlySpan<char> text)
    {
        if (!(text.SkipPrefix("mongodb://") || text.SkipPrefix("mongodb+srv://")) || !IsUrlEncoded(text))
            return false;
        if (text.Cut('?', out text, out ReadOnlySpan<char> options) && !MongoDbSyntax.AreOptions(options))
            return false;

        text.Cut('/', out text, out ReadOnlySpan<char> database);
        if (database.Length > 64 || database.ContainsAnyExcept(MongoDbSyntax.Database))
            return false;
        if (!text.CutLast('@', out ReadOnlySpan<char> credentials, out ReadOnlySpan<char> hosts))
            return MongoDbSyntax.AreHosts(text);
        return MongoDbSyntax.Value.Spells(credentials) && credentials[0] is not (':' or '@') && MongoDbSyntax.AreHosts(hosts);
    }

    private static class MongoDbSyntax
    {
        public static readonly SearchValues<char> Database = SearchValues.Create(Alphabets.LettersAndDigits + "-_%");
        public static readonly SearchValues<char> Value = SearchValues.Create(Alphabets.UriSafe + "%:/@#[]");

        public static bool AreHosts(ReadOnlySpan<char> hosts)
        {
            foreach (Range range in hosts.Split(','))
            {
                ReadOnlySpan<char> host = hosts[range];
                if (!host.EndsWith(']') && host.CutLast(':', out host, out ReadOnlySpan<char> port) && !IsPort(port))
                    return false;
                if (host is ['[', .., ']'] ? !IsIpv6(host[1..^1]) : !Alphabets.HostName.Set.Spells(host))
                    return false;
            }

            return true;
        }

        public static bool AreOptions(ReadOnlySpan<char> options)
        {
            foreach (Range range in options.Split('&'))
            {
                options[range].Cut('=', out ReadOnlySpan<char> name, out ReadOnlySpan<char> value);
                if (!options[range].IsEmpty && !(IsAlphanum(name) && Value.Spells(value)))
                    return false;
            }

            return !options.IsEmpty;
        }
    }
}
