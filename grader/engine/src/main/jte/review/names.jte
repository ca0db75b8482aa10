@import tally.engine.review.Work
@param ClassView view
@param java.util.List<Work> works
<p class="names">@for(Work work : works)<a href="?work=${work.key()}">${view.viewpoint().name(work)}</a> @endfor</p>
