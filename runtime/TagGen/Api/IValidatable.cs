using TagGen.Engine;

namespace TagGen;

/// <summary>A tagged type with rules about its value as a whole. They run after the rules of its members.</summary>
public interface IValidatable
{
    /// <summary>Reports what is wrong, if anything.</summary>
    void Check(ref RuleReport report);
}

/// <summary>Takes the failures of <see cref="IValidatable.Check"/>.</summary>
public struct RuleReport
{
    private readonly CompilerServices.ValueInfo type;

    internal RuleReport(CompilerServices.ValueInfo type) => this.type = type;

    internal List<RuleFailure>? Failures { get; private set; }

    /// <summary>Reports a failure.</summary>
    /// <param name="message">One plain sentence.</param>
    /// <param name="member">The C# name of the member that it is about, or null for the object as a whole.</param>
    /// <param name="rule">What <see cref="TagError.Rule"/> is to say.</param>
    /// <exception cref="ArgumentException">The type has no such member.</exception>
    public void Fail(string message, string? member = null, string rule = "object")
    {
        var failure = new RuleFailure(TagErrorKind.Rule, rule, null, message, IsWholeSentence: true);
        if (member is not null)
        {
            failure.Steps.Add(PathStep.Into(Array.Find(type.Members, entry => entry.Name == member)
                ?? throw new ArgumentException($"{type.Name} has no member '{member}'.", nameof(member))));
        }

        (Failures ??= []).Add(failure);
    }
}
