// A subject's particulars: in one line, and in the form that adds or changes them.

import { send, withQuery } from "../base/api.js";
import { field, fields, form, numberInput, select, textInput } from "../base/forms.js";
import { learnSubject, sexName } from "../base/names.js";
import { language } from "../base/preferences.js";
import { decimal } from "../base/quantities.js";
import { required, TypingError, typedDate, typedNumber } from "../base/typed.js";
import { dotted, t } from "../base/words.js";

export function describeSubject({ id, name, age, sex, height, weight }) {
  return dotted(
    name && id,
    age && t("{age} years", { age }),
    sexName(sex),
    height && `${decimal(height)} cm`,
    weight && `${decimal(weight)} kg`,
  );
}

/** A date such as 1994-03-27, in a form that can be typed back. */
export function showBirthday(date) {
  return date && language() === "de" ? date.split("-").reverse().join(".") : date;
}

/** For a new subject if `subject` is null. */
export function subjectForm(subject, { saved, cancel }) {
  const id = textInput("id", { value: subject?.id, disabled: subject != null, maxlength: 200, placeholder: "S-017" });
  const name = textInput("name", { value: subject?.name, maxlength: 200 });
  const born = textInput("date_of_birth", {
    value: showBirthday(subject?.date_of_birth),
    placeholder: t("YYYY-MM-DD"),
  });
  const sexes = [["", "–"], ...["female", "male"].map((word) => [word, sexName(word)])];
  const sex = select("sex", sexes, subject?.sex);
  const height = numberInput("height", { value: subject?.height && decimal(subject.height) });
  const weight = numberInput("weight", { value: subject?.weight && decimal(subject.weight) });

  const save = async () => {
    const json = {
      id: subject ? undefined : required(id),
      name: name.value.trim() || undefined,
      date_of_birth: typedDate(born),
      sex: sex.value || undefined,
      height: typedNumber(height, { min: 30, max: 300 }),
      weight: typedNumber(weight, { min: 1, max: 300 }),
    };
    if (new Date(json.date_of_birth) > new Date()) throw new TypingError(born, t("this day is in the future."));
    const route = subject ? ["PUT", withQuery("subject", { id: subject.id })] : ["POST", "subjects"];
    const answer = await send(...route, { json }).catch((error) => {
      throw error.status === 409 ? new TypingError(id, t("another subject has this id.")) : error;
    });
    learnSubject(answer);
    saved(answer);
  };

  return form(
    { save, cancel },
    fields(field(t("Id"), id), field(t("Name"), name), field(t("Date of birth"), born)),
    fields(field(t("Sex"), sex), field(t("Height (cm)"), height), field(t("Weight (kg)"), weight)),
  );
}
