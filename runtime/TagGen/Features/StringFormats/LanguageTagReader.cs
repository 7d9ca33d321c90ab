using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Features.StringFormats;

/// <summary>Walks the subtags of a language tag in the order that RFC 5646 gives them.</summary>
internal ref struct LanguageTagReader
{
    private const int MaxSubtagLength = 8;

    private ReadOnlySpan<char> _rest;

    /// <summary>The subtag under the cursor; empty past the last.</summary>
    private ReadOnlySpan<char> _subtag;

    public static bool IsValid(ReadOnlySpan<char> text)
    {
        Span<char> tag = text.Length <= 128 ? stackalloc char[text.Length] : new char[text.Length];
        Ascii.ToLower(text, tag, out int asciiLength);
        if (asciiLength < text.Length)
            return false;

        tag.Replace('_', '-');
        if (SortedWords.Contains(LanguageSubtags.WholeTags, tag))
            return true;
        foreach (Range range in tag.Split('-'))
        {
            if (tag[range].Length > MaxSubtagLength || !TextRules.IsAlphanum(tag[range]))
                return false;
        }

        var reader = new LanguageTagReader { _rest = tag };
        reader.Advance();
        return (reader._subtag is "x" || reader.ReadLanguage()) && reader.ReadExtensions();
    }

    private void Advance() => _rest.Cut('-', out _subtag, out _rest);

    /// <summary>Reads a language and whatever it has of extended languages, a script, a region and variants.</summary>
    private bool ReadLanguage()
    {
        do
        {
            if (!LanguageSubtags.IsLanguage(_subtag))
                return false;
            Advance();
        }
        while (_subtag is [>= 'a', _, _]);

        if (_subtag is [>= 'a', _, _, _] && !ReadFrom(LanguageSubtags.Scripts))
            return false;
        if (_subtag is [_, >= 'a'] or [_, _, _] && !ReadFrom(LanguageSubtags.Regions))
            return false;
        while (_subtag.Length >= 4)
        {
            if (!ReadFrom(LanguageSubtags.Variants))
                return false;
        }

        return true;
    }

    private bool ReadFrom(string registered)
    {
        bool isRegistered = SortedWords.Contains(registered, _subtag);
        Advance();
        return isRegistered;
    }

    private bool ReadExtensions()
    {
        while (_subtag.Length == 1)
        {
            // Private use takes all that is left, whatever its shape.
            if (_subtag is "x")
                return !_rest.IsEmpty;

            bool isTransform = _subtag is "t";
            Advance();
            if (_subtag.Length < 2 || (isTransform && !ReadTransform()))
                return false;
            while (_subtag.Length >= 2)
                Advance();
        }

        return _subtag.IsEmpty;
    }

    // RFC 6497: an optional source language, then fields that each start with a letter and a digit.
    private bool ReadTransform()
    {
        if (_subtag is [_, >= 'a', ..] && !ReadLanguage())
            return false;

        while (_subtag is [_, <= '9'])
        {
            do
                Advance();
            while (_subtag.Length >= 3);
        }

        return _subtag.Length < 2;
    }
}
