using System.Reflection;
using TagGen.CompilerServices;

namespace TagGen.Tests.Validation.Formats;

internal delegate bool Format(ReadOnlySpan<char> text);

/// <summary>Every string format, by the name of its method, so that a new one joins the general tests by itself.</summary>
internal static class FormatCatalog
{
    public static readonly Dictionary<string, Format> All = typeof(TextRules)
        .GetMethods(BindingFlags.Public | BindingFlags.Static)
        .Where(method => method.ReturnType == typeof(bool))
        .Where(method => method.GetParameters() is [var only] && only.ParameterType == typeof(ReadOnlySpan<char>))
        .ToDictionary(method => method.Name, method => method.CreateDelegate<Format>());

    /// <summary>These ask the file system, so they have no fixed examples.</summary>
    public static readonly string[] PathFormats =
        [nameof(TextRules.IsFile), nameof(TextRules.IsDir), nameof(TextRules.IsFilepath), nameof(TextRules.IsDirpath)];
}
