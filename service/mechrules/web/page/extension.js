// What a program adds to the page. A server adds nothing; the workbench serves its own file here.

export const extension = {
  // Each further view's loader, by its name.
  views: {},
  // Runs once, when the design form is ready.
  async start(design) {},
  // Controls to stand beside a reading that is wanted, and beside one that is given.
  wantedTools: (wanted, family) => null,
  givenTools: (name) => null,
};
