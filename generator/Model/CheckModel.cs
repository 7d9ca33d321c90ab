namespace TagGen.Generator;

/// <summary>The checks of one value: a member, an element or a key. The first step that does not go on ends them.</summary>
/// <param name="Variable">The name under which the conditions know the value.</param>
/// <param name="Steps">The rules, in order.</param>
internal sealed record CheckModel(string Variable, EquatableArray<CheckStep> Steps)
{
    /// <summary>The type arguments with which the tagged types in the value are checked, if all steps pass.</summary>
    public string? Nested { get; init; }

    /// <summary>The value within an optional, or else the variable.</summary>
    public string Value { get; init; } = Variable;

    /// <summary>Under <c>structonly</c>: the nested object, of which only its own check is run.</summary>
    public string? Whole { get; init; }

    public DiveModel? Dive { get; init; }

    /// <summary>Whether it may be a sequence that yields only once, so that its checks have to share one copy.</summary>
    public bool IsSequence { get; init; }

    public bool HasContent => Nested is not null || Whole is not null || Dive is not null;

    public bool IsEmpty => Steps.Count == 0 && !HasContent;
}

/// <param name="GoesOn">Unless it holds, the value has failed <paramref name="Rule"/>, or is not checked any further.</param>
/// <param name="Rule">Null for a step such as <c>omitempty</c>, which only ends the checks.</param>
/// <param name="Parameter">The rule's parameter.</param>
/// <param name="Message">What follows the path in the message, or all of it.</param>
/// <param name="IsWholeSentence">Whether the message is the user's own.</param>
internal sealed record CheckStep(
    Condition GoesOn, string? Rule = null, string? Parameter = null, string Message = "", bool IsWholeSentence = false);

/// <summary>The checks of a collection's content.</summary>
/// <param name="Source">The expression to loop over.</param>
/// <param name="KeyArguments">For a dictionary: its key's type and shape.</param>
/// <param name="Keys">The checks of each key.</param>
/// <param name="Elements">The checks of each element or value.</param>
internal sealed record DiveModel(string Source, string? KeyArguments, CheckModel? Keys, CheckModel Elements);
