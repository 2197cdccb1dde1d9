// The screen of a picture. The answers go to the server as they are typed, and it draws the sketch and judges the joint.
"use strict";

{
  const form = byId("answers");
  let timer;
  const asked = () => new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  const renew = () => {
    clearTimeout(timer);
    timer = 0;
    return inTurn(() => show(`/picture?${asked()}`));
  };

  form.addEventListener("input", ({ target }) => {
    clearTimeout(timer);
    byId("outcome").classList.add("outdated");
    timer = setTimeout(renew, target.options ? 0 : TYPING_PAUSE);
  });

  // The button is renewed with the verdict, and is no submit button, so that Enter in a field adds no joint.
  byId("outcome").addEventListener("click", ({ target }) => {
    if (target.id === "add") renew().then(() => byId("add") && form.requestSubmit());
  });

  document.addEventListener("click", ({ target }) => {
    const box = target.closest("label")?.control;
    if (box?.closest("details")) box.closest("details").open = true;
  });

  // What is assumed may follow another answer, and the options of a list are not renewed with it.
  document.addEventListener("renewed", () => {
    byId("outcome").classList.toggle("outdated", Boolean(timer) || waiting > 1);
    for (const list of form.querySelectorAll("[data-assumed]")) list.options[0].text = list.dataset.assumed;
  });
}
