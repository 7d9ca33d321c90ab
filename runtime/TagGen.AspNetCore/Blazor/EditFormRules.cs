using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Validation;

namespace TagGen.AspNetCore;

/// <summary>Runs the rules when a <c>DataAnnotationsValidator</c> checks a form's model.</summary>
/// <param name="others">What <c>AddValidation</c> would have run for the type, if anything.</param>
internal sealed class EditFormRules(IValidatableInfo? others) : IValidatableInfo
{
    public async Task ValidateAsync(object? value, ValidateContext context, CancellationToken cancellationToken)
    {
        // The framework names the member or parameter for any value but a form's model.
        bool isModel = context.ValidationContext.MemberName is null
            && ReferenceEquals(context.ValidationContext.ObjectInstance, value);
        if (others is not null)
            await others.ValidateAsync(value, context, cancellationToken).ConfigureAwait(false);
        if (!isModel)
            return;

        List<(object Owner, ValidationResult Result)> errors = others is null ? CheckAnnotations(context.ValidationContext) : [];
        foreach (BrokenRule rule in TaggedValidator.Watches(value!) ? [] : BrokenRule.FindIn(value))
        {
            (object owner, string name) = rule.Locate();
            errors.Add((owner, new ValidationResult(rule.Message, [name])));
        }

        for (int i = 0; i < errors.Count; i++)
        {
            // Blazor finds an error's field by its path, so no two may share one.
            context.CurrentValidationPath = $"[{i}]";
            await new Report(errors[i].Result).ValidateAsync(errors[i].Owner, context, cancellationToken).ConfigureAwait(false);
        }

        context.CurrentValidationPath = "";
    }

    /// <summary>Blazor does this for a model that no resolver knows.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Blazor makes the same call on the same model.")]
    private static List<(object, ValidationResult)> CheckAnnotations(ValidationContext context)
    {
        List<ValidationResult> results = [];
        Validator.TryValidateObject(context.ObjectInstance, context, results, validateAllProperties: true);
        return results.ConvertAll(result => (context.ObjectInstance, result));
    }

    /// <summary>
    /// Only the framework's own classes can tell Blazor the field of an error, and they take it from an attribute.
    /// </summary>
    private sealed class Report(ValidationResult result) : ValidatableTypeInfo(typeof(object), [])
    {
        protected override ValidationAttribute[] GetValidationAttributes() => [new FailureAttribute(result)];
    }

    [AttributeUsage(AttributeTargets.Class)]
    private sealed class FailureAttribute(ValidationResult result) : ValidationAttribute
    {
        protected override ValidationResult IsValid(object? value, ValidationContext validationContext) => result;
    }
}
