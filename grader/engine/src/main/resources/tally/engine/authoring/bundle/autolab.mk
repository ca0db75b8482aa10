all:
	@tar xf autograde.tar
	@sh tally-autograder/run.sh
