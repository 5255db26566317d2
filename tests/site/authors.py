from ec6web.audit.authors import authors_of_each


def authors_of(project, member):
    return authors_of_each(project, [member])[member.pk]
