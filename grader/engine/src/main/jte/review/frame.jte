@import tally.engine.model.AssignmentSummary
@import tally.engine.model.ExerciseSummary
@param ClassView view
!{var run = view.marked().run();}
!{String title = run.assignment() == null || run.assignment().title() == null ? "Marking" : run.assignment().title();}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Tally review</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="review.css">
<script src="review.js" defer></script>
</head>
<body>
<header class="bar">
  <b class="title">${title}</b>
  <nav aria-label="Views"><button type="button" id="to-students" data-do="students">Students</button><button type="button" id="to-causes" data-do="causes">By cause</button></nav>
  <div id="progress"></div>
  <label title="Split the class between markers">Part <input id="part" value="${view.viewpoint().part().index()}" type="number" min="1" max="99" aria-label="Your part of the class"> of <input id="parts" value="${view.viewpoint().part().count()}" type="number" min="1" max="99" aria-label="Number of parts"></label>
  <label><input id="hide-names" type="checkbox" checked="${view.viewpoint().namesHidden()}"> Hide names</label>
  <button type="button" data-do="help">Keys <kbd>?</kbd></button>
</header>
<div class="banners">
  <p id="offline" class="banner bad" role="alert" hidden>Tally is not answering, so nothing more can be saved here. What was saved is in the file. Start <code>tally review</code> again, and open its new address.</p>
  <div id="banner"></div>
</div>
<aside class="people" aria-label="Students">
  <input id="find" type="search" autocomplete="off" placeholder="Find a student" aria-label="Find a student">
  <select id="show" aria-label="Show" autocomplete="off">
    <option value="">Everyone</option>
    <option value="left">Left to mark</option>
    <option value="person">Needs a person</option>
    <option value="done">Marked</option>
    <option value="cause" hidden></option>
  </select>
  <ol id="list"></ol>
</aside>
<main id="main" tabindex="-1"><noscript>This page needs JavaScript.</noscript></main>
<aside class="side" aria-label="Grade">
  <div id="grade"></div>
  <div id="reuse"></div>
</aside>
<p id="toast" role="status" hidden><span></span> <button type="button" data-do="undo">Undo <kbd>u</kbd></button></p>
<template id="editor-template">
  <form id="editor" class="editor" autocomplete="off">
    <input type="hidden" name="item">
    <p class="chosen" hidden><span class="tag own"></span> <button type="button" class="link" data-do="unchoose">Not this item</button></p>
    <textarea name="text" rows="2" aria-label="Comment" placeholder="A comment, which the student will read"></textarea>
    <div class="row">
      <label>Points off <input name="points" inputmode="decimal" placeholder="0" title="With a plus sign, the points are added"></label>
      <label>from <select name="about">
        @for(ExerciseSummary exercise : run.exercises())
          <option value="${exercise.id()}" data-exercise>${exercise.id()}</option>
        @endfor
        @for(AssignmentSummary.Mark mark : run.marks())
          <option value="${mark.name()}">${mark.name()}</option>
        @endfor
        <option value="total">total</option>
      </select></label>
      <label data-for="add-to-all"><input type="checkbox" name="beside"> Beside each one's failing line</label>
      <label data-for="edit"><input type="checkbox" name="everywhere"> Wherever I gave it</label>
      <span class="actions"><button type="button" data-do="cancel">Cancel <kbd>Esc</kbd></button> <button class="primary">Save <kbd>↵</kbd></button></span>
    </div>
  </form>
</template>
<dialog id="help" aria-labelledby="help-title">
  <h2 id="help-title">Keys</h2>
  <dl>
    <dt><kbd>j</kbd> <kbd>k</kbd></dt><dd>Next and previous student in the list</dd>
    <dt><kbd>n</kbd></dt><dd>Next one who is left to mark, or needs a person</dd>
    <dt><kbd>↓</kbd> <kbd>↑</kbd></dt><dd>Choose a line</dd>
    <dt><kbd>f</kbd></dt><dd>Next line with a finding</dd>
    <dt><kbd>c</kbd></dt><dd>Comment on the chosen line, or else on the whole work</dd>
    <dt><kbd>1</kbd>–<kbd>9</kbd></dt><dd>Give that item of the rubric, at the chosen line</dd>
    <dt><kbd>m</kbd></dt><dd>Give the marks. <kbd>↵</kbd> saves each</dd>
    <dt><kbd>d</kbd></dt><dd>With no marks to give: done, and on to the next</dd>
    <dt><kbd>u</kbd></dt><dd>Undo</dd>
    <dt><kbd>/</kbd></dt><dd>Find a student</dd>
    <dt><kbd>Esc</kbd></dt><dd>Leave the comment, the box or the line</dd>
  </dl>
  <form method="dialog"><button>Close</button></form>
</dialog>
</body>
</html>
